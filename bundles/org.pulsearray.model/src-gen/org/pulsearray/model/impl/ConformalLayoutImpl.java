/**
 */
package org.pulsearray.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.pulsearray.model.ConformalLayout;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.ModelPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Conformal Layout</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.impl.ConformalLayoutImpl#getRadius <em>Radius</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.ConformalLayoutImpl#isFaceOutward <em>Face Outward</em>}</li>
 * </ul>
 *
 * @generated
 */
public abstract class ConformalLayoutImpl extends PlanarLayoutImpl implements ConformalLayout {
	/**
	 * The default value of the '{@link #getRadius() <em>Radius</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRadius()
	 * @generated
	 * @ordered
	 */
	protected static final double RADIUS_EDEFAULT = ((Double)ModelFactory.eINSTANCE.createFromString(ModelPackage.eINSTANCE.getLength(), "60 mm")).doubleValue();

	/**
	 * The cached value of the '{@link #getRadius() <em>Radius</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRadius()
	 * @generated
	 * @ordered
	 */
	protected double radius = RADIUS_EDEFAULT;

	/**
	 * The default value of the '{@link #isFaceOutward() <em>Face Outward</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isFaceOutward()
	 * @generated
	 * @ordered
	 */
	protected static final boolean FACE_OUTWARD_EDEFAULT = true;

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
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ConformalLayoutImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.CONFORMAL_LAYOUT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getRadius() {
		return radius;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRadius(double newRadius) {
		double oldRadius = radius;
		radius = newRadius;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.CONFORMAL_LAYOUT__RADIUS, oldRadius, radius));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.CONFORMAL_LAYOUT__FACE_OUTWARD, oldFaceOutward, faceOutward));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.CONFORMAL_LAYOUT__RADIUS:
				return getRadius();
			case ModelPackage.CONFORMAL_LAYOUT__FACE_OUTWARD:
				return isFaceOutward();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case ModelPackage.CONFORMAL_LAYOUT__RADIUS:
				setRadius((Double)newValue);
				return;
			case ModelPackage.CONFORMAL_LAYOUT__FACE_OUTWARD:
				setFaceOutward((Boolean)newValue);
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
			case ModelPackage.CONFORMAL_LAYOUT__RADIUS:
				setRadius(RADIUS_EDEFAULT);
				return;
			case ModelPackage.CONFORMAL_LAYOUT__FACE_OUTWARD:
				setFaceOutward(FACE_OUTWARD_EDEFAULT);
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
			case ModelPackage.CONFORMAL_LAYOUT__RADIUS:
				return radius != RADIUS_EDEFAULT;
			case ModelPackage.CONFORMAL_LAYOUT__FACE_OUTWARD:
				return faceOutward != FACE_OUTWARD_EDEFAULT;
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
		result.append(" (radius: ");
		result.append(radius);
		result.append(", faceOutward: ");
		result.append(faceOutward);
		result.append(')');
		return result.toString();
	}

} //ConformalLayoutImpl
