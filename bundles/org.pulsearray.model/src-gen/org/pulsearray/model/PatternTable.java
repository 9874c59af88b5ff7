/**
 */
package org.pulsearray.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Pattern Table</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A far field by direction and frequency: r E without exp(−jkr), for an incident wave of 1 √W peak.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.PatternTable#getPortImpedance <em>Port Impedance</em>}</li>
 *   <li>{@link org.pulsearray.model.PatternTable#isDriveKnown <em>Drive Known</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getPatternTable()
 * @generated
 */
public interface PatternTable extends Table {
	/**
	 * Returns the value of the '<em><b>Port Impedance</b></em>' attribute.
	 * The default value is <code>"50 ohm"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Port Impedance</em>' attribute.
	 * @see #setPortImpedance(double)
	 * @see org.pulsearray.model.ModelPackage#getPatternTable_PortImpedance()
	 * @generated
	 */
	double getPortImpedance();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.PatternTable#getPortImpedance <em>Port Impedance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Port Impedance</em>' attribute.
	 * @see #getPortImpedance()
	 * @generated
	 */
	void setPortImpedance(double value);

	/**
	 * Returns the value of the '<em><b>Drive Known</b></em>' attribute.
	 * The default value is <code>"true"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * False if the incident power had to be assumed, so that there is no realised gain.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Drive Known</em>' attribute.
	 * @see #setDriveKnown(boolean)
	 * @see org.pulsearray.model.ModelPackage#getPatternTable_DriveKnown()
	 * @generated
	 */
	boolean isDriveKnown();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.PatternTable#isDriveKnown <em>Drive Known</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Drive Known</em>' attribute.
	 * @see #isDriveKnown()
	 * @generated
	 */
	void setDriveKnown(boolean value);

} // PatternTable
