/**
 */
package org.pulsearray.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Bit Code</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Given bits, repeated if the train is longer.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.BitCode#getBits <em>Bits</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getBitCode()
 * @generated
 */
public interface BitCode extends Code {
	/**
	 * Returns the value of the '<em><b>Bits</b></em>' attribute.
	 * The default value is <code>"10110"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Bits</em>' attribute.
	 * @see #setBits(String)
	 * @see org.pulsearray.model.ModelPackage#getBitCode_Bits()
	 * @generated
	 */
	String getBits();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.BitCode#getBits <em>Bits</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Bits</em>' attribute.
	 * @see #getBits()
	 * @generated
	 */
	void setBits(String value);

} // BitCode
