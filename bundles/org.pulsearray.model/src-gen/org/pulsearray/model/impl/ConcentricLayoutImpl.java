/**
 */
package org.pulsearray.model.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.pulsearray.model.ConcentricLayout;
import org.pulsearray.model.ModelPackage;
import org.pulsearray.model.Ring;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Concentric Layout</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.impl.ConcentricLayoutImpl#isCentreElement <em>Centre Element</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.ConcentricLayoutImpl#isFaceOutward <em>Face Outward</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.ConcentricLayoutImpl#getRings <em>Rings</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ConcentricLayoutImpl extends PlanarLayoutImpl implements ConcentricLayout {
	/**
	 * The default value of the '{@link #isCentreElement() <em>Centre Element</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isCentreElement()
	 * @generated
	 * @ordered
	 */
	protected static final boolean CENTRE_ELEMENT_EDEFAULT = true;

	/**
	 * The cached value of the '{@link #isCentreElement() <em>Centre Element</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isCentreElement()
	 * @generated
	 * @ordered
	 */
	protected boolean centreElement = CENTRE_ELEMENT_EDEFAULT;

	/**
	 * The default value of the '{@link #isFaceOutward() <em>Face Outward</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isFaceOutward()
	 * @generated
	 * @ordered
	 */
	protected static final boolean FACE_OUTWARD_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isFaceOutward() <em>Face Outward</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isFaceOutward()
	 * @generated
	 * @ordered
	 */
	protected boolean faceOutward = FACE_OUTWARD_EDEFAULT;

	/**
	 * The cached value of the '{@link #getRings() <em>Rings</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRings()
	 * @generated
	 * @ordered
	 */
	protected EList<Ring> rings;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ConcentricLayoutImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.CONCENTRIC_LAYOUT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isCentreElement() {
		return centreElement;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCentreElement(boolean newCentreElement) {
		boolean oldCentreElement = centreElement;
		centreElement = newCentreElement;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.CONCENTRIC_LAYOUT__CENTRE_ELEMENT, oldCentreElement, centreElement));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isFaceOutward() {
		return faceOutward;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFaceOutward(boolean newFaceOutward) {
		boolean oldFaceOutward = faceOutward;
		faceOutward = newFaceOutward;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.CONCENTRIC_LAYOUT__FACE_OUTWARD, oldFaceOutward, faceOutward));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Ring> getRings() {
		if (rings == null) {
			rings = new EObjectContainmentEList<Ring>(Ring.class, this, ModelPackage.CONCENTRIC_LAYOUT__RINGS);
		}
		return rings;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ModelPackage.CONCENTRIC_LAYOUT__RINGS:
				return ((InternalEList<?>)getRings()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.CONCENTRIC_LAYOUT__CENTRE_ELEMENT:
				return isCentreElement();
			case ModelPackage.CONCENTRIC_LAYOUT__FACE_OUTWARD:
				return isFaceOutward();
			case ModelPackage.CONCENTRIC_LAYOUT__RINGS:
				return getRings();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case ModelPackage.CONCENTRIC_LAYOUT__CENTRE_ELEMENT:
				setCentreElement((Boolean)newValue);
				return;
			case ModelPackage.CONCENTRIC_LAYOUT__FACE_OUTWARD:
				setFaceOutward((Boolean)newValue);
				return;
			case ModelPackage.CONCENTRIC_LAYOUT__RINGS:
				getRings().clear();
				getRings().addAll((Collection<? extends Ring>)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case ModelPackage.CONCENTRIC_LAYOUT__CENTRE_ELEMENT:
				setCentreElement(CENTRE_ELEMENT_EDEFAULT);
				return;
			case ModelPackage.CONCENTRIC_LAYOUT__FACE_OUTWARD:
				setFaceOutward(FACE_OUTWARD_EDEFAULT);
				return;
			case ModelPackage.CONCENTRIC_LAYOUT__RINGS:
				getRings().clear();
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case ModelPackage.CONCENTRIC_LAYOUT__CENTRE_ELEMENT:
				return centreElement != CENTRE_ELEMENT_EDEFAULT;
			case ModelPackage.CONCENTRIC_LAYOUT__FACE_OUTWARD:
				return faceOutward != FACE_OUTWARD_EDEFAULT;
			case ModelPackage.CONCENTRIC_LAYOUT__RINGS:
				return rings != null && !rings.isEmpty();
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (centreElement: ");
		result.append(centreElement);
		result.append(", faceOutward: ");
		result.append(faceOutward);
		result.append(')');
		return result.toString();
	}

} //ConcentricLayoutImpl
