/**
 */
package org.pulsearray.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.pulsearray.model.ModelFactory;
import org.pulsearray.model.ModelPackage;
import org.pulsearray.model.PatternTable;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Pattern Table</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.impl.PatternTableImpl#getPortImpedance <em>Port Impedance</em>}</li>
 *   <li>{@link org.pulsearray.model.impl.PatternTableImpl#isDriveKnown <em>Drive Known</em>}</li>
 * </ul>
 *
 * @generated
 */
public class PatternTableImpl extends TableImpl implements PatternTable {
	/**
	 * The default value of the '{@link #getPortImpedance() <em>Port Impedance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPortImpedance()
	 * @generated
	 * @ordered
	 */
	protected static final double PORT_IMPEDANCE_EDEFAULT = ((Double)ModelFactory.eINSTANCE.createFromString(ModelPackage.eINSTANCE.getResistance(), "50 ohm")).doubleValue();

	/**
	 * The cached value of the '{@link #getPortImpedance() <em>Port Impedance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPortImpedance()
	 * @generated
	 * @ordered
	 */
	protected double portImpedance = PORT_IMPEDANCE_EDEFAULT;

	/**
	 * The default value of the '{@link #isDriveKnown() <em>Drive Known</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isDriveKnown()
	 * @generated
	 * @ordered
	 */
	protected static final boolean DRIVE_KNOWN_EDEFAULT = true;

	/**
	 * The cached value of the '{@link #isDriveKnown() <em>Drive Known</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isDriveKnown()
	 * @generated
	 * @ordered
	 */
	protected boolean driveKnown = DRIVE_KNOWN_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected PatternTableImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.PATTERN_TABLE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getPortImpedance() {
		return portImpedance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPortImpedance(double newPortImpedance) {
		double oldPortImpedance = portImpedance;
		portImpedance = newPortImpedance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PATTERN_TABLE__PORT_IMPEDANCE, oldPortImpedance, portImpedance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isDriveKnown() {
		return driveKnown;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDriveKnown(boolean newDriveKnown) {
		boolean oldDriveKnown = driveKnown;
		driveKnown = newDriveKnown;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.PATTERN_TABLE__DRIVE_KNOWN, oldDriveKnown, driveKnown));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.PATTERN_TABLE__PORT_IMPEDANCE:
				return getPortImpedance();
			case ModelPackage.PATTERN_TABLE__DRIVE_KNOWN:
				return isDriveKnown();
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
			case ModelPackage.PATTERN_TABLE__PORT_IMPEDANCE:
				setPortImpedance((Double)newValue);
				return;
			case ModelPackage.PATTERN_TABLE__DRIVE_KNOWN:
				setDriveKnown((Boolean)newValue);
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
			case ModelPackage.PATTERN_TABLE__PORT_IMPEDANCE:
				setPortImpedance(PORT_IMPEDANCE_EDEFAULT);
				return;
			case ModelPackage.PATTERN_TABLE__DRIVE_KNOWN:
				setDriveKnown(DRIVE_KNOWN_EDEFAULT);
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
			case ModelPackage.PATTERN_TABLE__PORT_IMPEDANCE:
				return portImpedance != PORT_IMPEDANCE_EDEFAULT;
			case ModelPackage.PATTERN_TABLE__DRIVE_KNOWN:
				return driveKnown != DRIVE_KNOWN_EDEFAULT;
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
		result.append(" (portImpedance: ");
		result.append(portImpedance);
		result.append(", driveKnown: ");
		result.append(driveKnown);
		result.append(')');
		return result.toString();
	}

} //PatternTableImpl
