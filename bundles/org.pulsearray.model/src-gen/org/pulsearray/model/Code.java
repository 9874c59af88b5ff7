/**
 */
package org.pulsearray.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Code</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The bits that the train sends, one a slot.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.Code#getModulation <em>Modulation</em>}</li>
 *   <li>{@link org.pulsearray.model.Code#getShift <em>Shift</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getCode()
 * @generated
 */
public interface Code extends Part {
	/**
	 * Returns the value of the '<em><b>Modulation</b></em>' attribute.
	 * The default value is <code>"on-off"</code>.
	 * The literals are from the enumeration {@link org.pulsearray.model.Modulation}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Modulation</em>' attribute.
	 * @see org.pulsearray.model.Modulation
	 * @see #setModulation(Modulation)
	 * @see org.pulsearray.model.ModelPackage#getCode_Modulation()
	 * @generated
	 */
	Modulation getModulation();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.Code#getModulation <em>Modulation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Modulation</em>' attribute.
	 * @see org.pulsearray.model.Modulation
	 * @see #getModulation()
	 * @generated
	 */
	void setModulation(Modulation value);

	/**
	 * Returns the value of the '<em><b>Shift</b></em>' attribute.
	 * The default value is <code>"100 ps"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How much later a 1 comes, when sent by pulse position.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Shift</em>' attribute.
	 * @see #setShift(double)
	 * @see org.pulsearray.model.ModelPackage#getCode_Shift()
	 * @generated
	 */
	double getShift();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.Code#getShift <em>Shift</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Shift</em>' attribute.
	 * @see #getShift()
	 * @generated
	 */
	void setShift(double value);

} // Code
