/**
 */
package org.pulsearray.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Power Pulse</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A shape made from x^ν exp(−ν (x − 1)), with x = t / rise.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.PowerPulse#getRise <em>Rise</em>}</li>
 *   <li>{@link org.pulsearray.model.PowerPulse#getPower <em>Power</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getPowerPulse()
 * @generated
 */
public interface PowerPulse extends PulseShape {
	/**
	 * Returns the value of the '<em><b>Rise</b></em>' attribute.
	 * The default value is <code>"100 ps"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Rise</em>' attribute.
	 * @see #setRise(double)
	 * @see org.pulsearray.model.ModelPackage#getPowerPulse_Rise()
	 * @generated
	 */
	double getRise();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.PowerPulse#getRise <em>Rise</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Rise</em>' attribute.
	 * @see #getRise()
	 * @generated
	 */
	void setRise(double value);

	/**
	 * Returns the value of the '<em><b>Power</b></em>' attribute.
	 * The default value is <code>"5"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The rising power ν, above 1.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Power</em>' attribute.
	 * @see #setPower(double)
	 * @see org.pulsearray.model.ModelPackage#getPowerPulse_Power()
	 * @generated
	 */
	double getPower();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.PowerPulse#getPower <em>Power</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Power</em>' attribute.
	 * @see #getPower()
	 * @generated
	 */
	void setPower(double value);

} // PowerPulse
