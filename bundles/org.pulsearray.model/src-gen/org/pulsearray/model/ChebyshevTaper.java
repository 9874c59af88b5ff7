/**
 */
package org.pulsearray.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Chebyshev Taper</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The Dolph-Chebyshev window.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.ChebyshevTaper#getAttenuation <em>Attenuation</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getChebyshevTaper()
 * @generated
 */
public interface ChebyshevTaper extends Taper {
	/**
	 * Returns the value of the '<em><b>Attenuation</b></em>' attribute.
	 * The default value is <code>"30 dB"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How far the narrow-band sidelobes lie below the beam.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Attenuation</em>' attribute.
	 * @see #setAttenuation(double)
	 * @see org.pulsearray.model.ModelPackage#getChebyshevTaper_Attenuation()
	 * @generated
	 */
	double getAttenuation();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.ChebyshevTaper#getAttenuation <em>Attenuation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Attenuation</em>' attribute.
	 * @see #getAttenuation()
	 * @generated
	 */
	void setAttenuation(double value);

} // ChebyshevTaper
