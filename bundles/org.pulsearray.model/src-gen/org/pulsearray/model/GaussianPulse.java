/**
 */
package org.pulsearray.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Gaussian Pulse</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A derivative of exp(−t² / 2σ²).
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.GaussianPulse#getSigma <em>Sigma</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getGaussianPulse()
 * @generated
 */
public interface GaussianPulse extends PulseShape {
	/**
	 * Returns the value of the '<em><b>Sigma</b></em>' attribute.
	 * The default value is <code>"40 ps"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Sigma</em>' attribute.
	 * @see #setSigma(double)
	 * @see org.pulsearray.model.ModelPackage#getGaussianPulse_Sigma()
	 * @generated
	 */
	double getSigma();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.GaussianPulse#getSigma <em>Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Sigma</em>' attribute.
	 * @see #getSigma()
	 * @generated
	 */
	void setSigma(double value);

} // GaussianPulse
