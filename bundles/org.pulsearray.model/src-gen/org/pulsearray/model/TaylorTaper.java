/**
 */
package org.pulsearray.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Taylor Taper</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The Taylor window.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.TaylorTaper#getAttenuation <em>Attenuation</em>}</li>
 *   <li>{@link org.pulsearray.model.TaylorTaper#getNbar <em>Nbar</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getTaylorTaper()
 * @generated
 */
public interface TaylorTaper extends Taper {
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
	 * @see org.pulsearray.model.ModelPackage#getTaylorTaper_Attenuation()
	 * @generated
	 */
	double getAttenuation();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.TaylorTaper#getAttenuation <em>Attenuation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Attenuation</em>' attribute.
	 * @see #getAttenuation()
	 * @generated
	 */
	void setAttenuation(double value);

	/**
	 * Returns the value of the '<em><b>Nbar</b></em>' attribute.
	 * The default value is <code>"4"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The number of nearly equal sidelobes, plus one.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Nbar</em>' attribute.
	 * @see #setNbar(int)
	 * @see org.pulsearray.model.ModelPackage#getTaylorTaper_Nbar()
	 * @generated
	 */
	int getNbar();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.TaylorTaper#getNbar <em>Nbar</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Nbar</em>' attribute.
	 * @see #getNbar()
	 * @generated
	 */
	void setNbar(int value);

} // TaylorTaper
