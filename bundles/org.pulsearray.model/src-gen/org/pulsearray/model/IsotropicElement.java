/**
 */
package org.pulsearray.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Isotropic Element</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * An ideal element that radiates equally in all directions, with the waveform of a short dipole. Along its normal it is polarised along u.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.IsotropicElement#getLength <em>Length</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getIsotropicElement()
 * @generated
 */
public interface IsotropicElement extends PatternElement {
	/**
	 * Returns the value of the '<em><b>Length</b></em>' attribute.
	 * The default value is <code>"4 mm"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The effective length. It scales the field, and changes no directivity.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Length</em>' attribute.
	 * @see #setLength(double)
	 * @see org.pulsearray.model.ModelPackage#getIsotropicElement_Length()
	 * @generated
	 */
	double getLength();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.IsotropicElement#getLength <em>Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Length</em>' attribute.
	 * @see #getLength()
	 * @generated
	 */
	void setLength(double value);

} // IsotropicElement
