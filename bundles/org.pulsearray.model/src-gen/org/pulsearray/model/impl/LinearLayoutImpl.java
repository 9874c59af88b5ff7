/**
 */
package org.pulsearray.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.pulsearray.model.LinearLayout;
import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.ModelPackage;

import org.pulsearray.model.units.Triple;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Linear Layout</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.impl.LinearLayoutImpl#getCount <em>Count</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.LinearLayoutImpl#getSpacing <em>Spacing</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.LinearLayoutImpl#getAxis <em>Axis</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.LinearLayoutImpl#isCentred <em>Centred</em>}</li>
 * </ul>
 *
 * @generated
 */
public class LinearLayoutImpl extends LayoutImpl implements LinearLayout {
	/**
	 * The default value of the '{@link #getCount() <em>Count</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCount()
	 * @generated
	 * @ordered
	 */
	protected static final int COUNT_EDEFAULT = 8;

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
	 * The default value of the '{@link #getSpacing() <em>Spacing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSpacing()
	 * @generated
	 * @ordered
	 */
	protected static final double SPACING_EDEFAULT = ((Double)ModelFactory.eINSTANCE.createFromString(ModelPackage.eINSTANCE.getLength(), "74.9481145 mm")).doubleValue();

	/**
	 * The cached value of the '{@link #getSpacing() <em>Spacing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSpacing()
	 * @generated
	 * @ordered
	 */
	protected double spacing = SPACING_EDEFAULT;

	/**
	 * The default value of the '{@link #getAxis() <em>Axis</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAxis()
	 * @generated
	 * @ordered
	 */
	protected static final Triple AXIS_EDEFAULT = (Triple)ModelFactory.eINSTANCE.createFromString(ModelPackage.eINSTANCE.getAxis(), "0 0 1");

	/**
	 * The cached value of the '{@link #getAxis() <em>Axis</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAxis()
	 * @generated
	 * @ordered
	 */
	protected Triple axis = AXIS_EDEFAULT;

	/**
	 * The default value of the '{@link #isCentred() <em>Centred</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isCentred()
	 * @generated
	 * @ordered
	 */
	protected static final boolean CENTRED_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isCentred() <em>Centred</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isCentred()
	 * @generated
	 * @ordered
	 */
	protected boolean centred = CENTRED_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected LinearLayoutImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.LINEAR_LAYOUT;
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LINEAR_LAYOUT__COUNT, oldCount, count));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getSpacing() {
		return spacing;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSpacing(double newSpacing) {
		double oldSpacing = spacing;
		spacing = newSpacing;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LINEAR_LAYOUT__SPACING, oldSpacing, spacing));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Triple getAxis() {
		return axis;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAxis(Triple newAxis) {
		Triple oldAxis = axis;
		axis = newAxis;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LINEAR_LAYOUT__AXIS, oldAxis, axis));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isCentred() {
		return centred;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCentred(boolean newCentred) {
		boolean oldCentred = centred;
		centred = newCentred;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LINEAR_LAYOUT__CENTRED, oldCentred, centred));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.LINEAR_LAYOUT__COUNT:
				return getCount();
			case ModelPackage.LINEAR_LAYOUT__SPACING:
				return getSpacing();
			case ModelPackage.LINEAR_LAYOUT__AXIS:
				return getAxis();
			case ModelPackage.LINEAR_LAYOUT__CENTRED:
				return isCentred();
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
			case ModelPackage.LINEAR_LAYOUT__COUNT:
				setCount((Integer)newValue);
				return;
			case ModelPackage.LINEAR_LAYOUT__SPACING:
				setSpacing((Double)newValue);
				return;
			case ModelPackage.LINEAR_LAYOUT__AXIS:
				setAxis((Triple)newValue);
				return;
			case ModelPackage.LINEAR_LAYOUT__CENTRED:
				setCentred((Boolean)newValue);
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
			case ModelPackage.LINEAR_LAYOUT__COUNT:
				setCount(COUNT_EDEFAULT);
				return;
			case ModelPackage.LINEAR_LAYOUT__SPACING:
				setSpacing(SPACING_EDEFAULT);
				return;
			case ModelPackage.LINEAR_LAYOUT__AXIS:
				setAxis(AXIS_EDEFAULT);
				return;
			case ModelPackage.LINEAR_LAYOUT__CENTRED:
				setCentred(CENTRED_EDEFAULT);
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
			case ModelPackage.LINEAR_LAYOUT__COUNT:
				return count != COUNT_EDEFAULT;
			case ModelPackage.LINEAR_LAYOUT__SPACING:
				return spacing != SPACING_EDEFAULT;
			case ModelPackage.LINEAR_LAYOUT__AXIS:
				return AXIS_EDEFAULT == null ? axis != null : !AXIS_EDEFAULT.equals(axis);
			case ModelPackage.LINEAR_LAYOUT__CENTRED:
				return centred != CENTRED_EDEFAULT;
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
		result.append(", spacing: ");
		result.append(spacing);
		result.append(", axis: ");
		result.append(axis);
		result.append(", centred: ");
		result.append(centred);
		result.append(')');
		return result.toString();
	}

} //LinearLayoutImpl
