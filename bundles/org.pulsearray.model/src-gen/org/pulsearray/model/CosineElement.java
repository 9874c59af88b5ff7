/**
 */
package org.pulsearray.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Cosine Element</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * An ideal element whose field falls as a power of the cosine of the angle from its normal, and is zero behind it. It has the waveform of a short dipole, and is polarised along u.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.CosineElement#getExponent <em>Exponent</em>}</li>
 *   <li>{@link org.pulsearray.model.CosineElement#getLength <em>Length</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getCosineElement()
 * @generated
 */
public interface CosineElement extends PatternElement {
	/**
	 * Returns the value of the '<em><b>Exponent</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The power q of the field. The directivity is 2 (2q + 1).
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Exponent</em>' attribute.
	 * @see #setExponent(double)
	 * @see org.pulsearray.model.ModelPackage#getCosineElement_Exponent()
	 * @generated
	 */
	double getExponent();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.CosineElement#getExponent <em>Exponent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Exponent</em>' attribute.
	 * @see #getExponent()
	 * @generated
	 */
	void setExponent(double value);

	/**
	 * Returns the value of the '<em><b>Length</b></em>' attribute.
	 * The default value is <code>"4 mm"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The effective length along the normal. It scales the field, and changes no directivity.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Length</em>' attribute.
	 * @see #setLength(double)
	 * @see org.pulsearray.model.ModelPackage#getCosineElement_Length()
	 * @generated
	 */
	double getLength();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.CosineElement#getLength <em>Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Length</em>' attribute.
	 * @see #getLength()
	 * @generated
	 */
	void setLength(double value);

} // CosineElement
