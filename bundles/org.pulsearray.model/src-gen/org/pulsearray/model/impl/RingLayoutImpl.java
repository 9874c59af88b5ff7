/**
 */
package org.pulsearray.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.ModelPackage;
import org.pulsearray.model.RingLayout;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Ring Layout</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.impl.RingLayoutImpl#getCount <em>Count</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.RingLayoutImpl#getRadius <em>Radius</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.RingLayoutImpl#isFaceOutward <em>Face Outward</em>}</li>
 * </ul>
 *
 * @generated
 */
public class RingLayoutImpl extends PlanarLayoutImpl implements RingLayout {
	/**
	 * The default value of the '{@link #getCount() <em>Count</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCount()
	 * @generated
	 * @ordered
	 */
	protected static final int COUNT_EDEFAULT = 12;

	/**
	 * The cached value of the '{@link #getCount() <em>Count</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCount()
	 * @generated
	 * @ordered
	 */
	protected int count = COUNT_EDEFAULT;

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
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected RingLayoutImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.RING_LAYOUT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getCount() {
		return count;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCount(int newCount) {
		int oldCount = count;
		count = newCount;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.RING_LAYOUT__COUNT, oldCount, count));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.RING_LAYOUT__RADIUS, oldRadius, radius));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.RING_LAYOUT__FACE_OUTWARD, oldFaceOutward, faceOutward));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.RING_LAYOUT__COUNT:
				return getCount();
			case ModelPackage.RING_LAYOUT__RADIUS:
				return getRadius();
			case ModelPackage.RING_LAYOUT__FACE_OUTWARD:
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
			case ModelPackage.RING_LAYOUT__COUNT:
				setCount((Integer)newValue);
				return;
			case ModelPackage.RING_LAYOUT__RADIUS:
				setRadius((Double)newValue);
				return;
			case ModelPackage.RING_LAYOUT__FACE_OUTWARD:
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
			case ModelPackage.RING_LAYOUT__COUNT:
				setCount(COUNT_EDEFAULT);
				return;
			case ModelPackage.RING_LAYOUT__RADIUS:
				setRadius(RADIUS_EDEFAULT);
				return;
			case ModelPackage.RING_LAYOUT__FACE_OUTWARD:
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
			case ModelPackage.RING_LAYOUT__COUNT:
				return count != COUNT_EDEFAULT;
			case ModelPackage.RING_LAYOUT__RADIUS:
				return radius != RADIUS_EDEFAULT;
			case ModelPackage.RING_LAYOUT__FACE_OUTWARD:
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
		result.append(" (count: ");
		result.append(count);
		result.append(", radius: ");
		result.append(radius);
		result.append(", faceOutward: ");
		result.append(faceOutward);
		result.append(')');
		return result.toString();
	}

} //RingLayoutImpl
