/**
 */
package org.pulsearray.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Prbs Code</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A maximal-length pseudo-random sequence.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.PrbsCode#getOrder <em>Order</em>}</li>
 *   <li>{@link org.pulsearray.model.PrbsCode#getSeed <em>Seed</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getPrbsCode()
 * @generated
 */
public interface PrbsCode extends Code {
	/**
	 * Returns the value of the '<em><b>Order</b></em>' attribute.
	 * The default value is <code>"7"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The sequence repeats after 2^order − 1 bits.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Order</em>' attribute.
	 * @see #setOrder(int)
	 * @see org.pulsearray.model.ModelPackage#getPrbsCode_Order()
	 * @generated
	 */
	int getOrder();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.PrbsCode#getOrder <em>Order</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Order</em>' attribute.
	 * @see #getOrder()
	 * @generated
	 */
	void setOrder(int value);

	/**
	 * Returns the value of the '<em><b>Seed</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The first state of the shift register, from 1 to 2^order − 1.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Seed</em>' attribute.
	 * @see #setSeed(int)
	 * @see org.pulsearray.model.ModelPackage#getPrbsCode_Seed()
	 * @generated
	 */
	int getSeed();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.PrbsCode#getSeed <em>Seed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Seed</em>' attribute.
	 * @see #getSeed()
	 * @generated
	 */
	void setSeed(int value);

} // PrbsCode
