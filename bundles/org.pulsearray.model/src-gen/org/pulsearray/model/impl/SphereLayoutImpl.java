/**
 */
package org.pulsearray.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.ModelPackage;
import org.pulsearray.model.SphereLayout;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Sphere Layout</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.impl.SphereLayoutImpl#getCount <em>Count</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.SphereLayoutImpl#getCapAngle <em>Cap Angle</em>}</li>
 * </ul>
 *
 * @generated
 */
public class SphereLayoutImpl extends ConformalLayoutImpl implements SphereLayout {
	/**
	 * The default value of the '{@link #getCount() <em>Count</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCount()
	 * @generated
	 * @ordered
	 */
	protected static final int COUNT_EDEFAULT = 64;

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
	 * The default value of the '{@link #getCapAngle() <em>Cap Angle</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCapAngle()
	 * @generated
	 * @ordered
	 */
	protected static final double CAP_ANGLE_EDEFAULT = ((Double)ModelFactory.eINSTANCE.createFromString(ModelPackage.eINSTANCE.getAngle(), "180 deg")).doubleValue();

	/**
	 * The cached value of the '{@link #getCapAngle() <em>Cap Angle</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCapAngle()
	 * @generated
	 * @ordered
	 */
	protected double capAngle = CAP_ANGLE_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected SphereLayoutImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.SPHERE_LAYOUT;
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SPHERE_LAYOUT__COUNT, oldCount, count));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getCapAngle() {
		return capAngle;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCapAngle(double newCapAngle) {
		double oldCapAngle = capAngle;
		capAngle = newCapAngle;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SPHERE_LAYOUT__CAP_ANGLE, oldCapAngle, capAngle));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.SPHERE_LAYOUT__COUNT:
				return getCount();
			case ModelPackage.SPHERE_LAYOUT__CAP_ANGLE:
				return getCapAngle();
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
			case ModelPackage.SPHERE_LAYOUT__COUNT:
				setCount((Integer)newValue);
				return;
			case ModelPackage.SPHERE_LAYOUT__CAP_ANGLE:
				setCapAngle((Double)newValue);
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
			case ModelPackage.SPHERE_LAYOUT__COUNT:
				setCount(COUNT_EDEFAULT);
				return;
			case ModelPackage.SPHERE_LAYOUT__CAP_ANGLE:
				setCapAngle(CAP_ANGLE_EDEFAULT);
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
			case ModelPackage.SPHERE_LAYOUT__COUNT:
				return count != COUNT_EDEFAULT;
			case ModelPackage.SPHERE_LAYOUT__CAP_ANGLE:
				return capAngle != CAP_ANGLE_EDEFAULT;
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
		result.append(", capAngle: ");
		result.append(capAngle);
		result.append(')');
		return result.toString();
	}

} //SphereLayoutImpl
