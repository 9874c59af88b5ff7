/**
 */
package org.pulsearray.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Modulated Pulse</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * sin(2π frequency (t − rise) + phase) under a power-exponential envelope of peak 1.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.ModulatedPulse#getFrequency <em>Frequency</em>}</li>
 *   <li>{@link org.pulsearray.model.ModulatedPulse#getPhase <em>Phase</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getModulatedPulse()
 * @generated
 */
public interface ModulatedPulse extends PowerPulse {
	/**
	 * Returns the value of the '<em><b>Frequency</b></em>' attribute.
	 * The default value is <code>"10 GHz"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Frequency</em>' attribute.
	 * @see #setFrequency(double)
	 * @see org.pulsearray.model.ModelPackage#getModulatedPulse_Frequency()
	 * @generated
	 */
	double getFrequency();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.ModulatedPulse#getFrequency <em>Frequency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Frequency</em>' attribute.
	 * @see #getFrequency()
	 * @generated
	 */
	void setFrequency(double value);

	/**
	 * Returns the value of the '<em><b>Phase</b></em>' attribute.
	 * The default value is <code>"90 deg"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * At the peak of the envelope.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Phase</em>' attribute.
	 * @see #setPhase(double)
	 * @see org.pulsearray.model.ModelPackage#getModulatedPulse_Phase()
	 * @generated
	 */
	double getPhase();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.ModulatedPulse#getPhase <em>Phase</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Phase</em>' attribute.
	 * @see #getPhase()
	 * @generated
	 */
	void setPhase(double value);

} // ModulatedPulse
