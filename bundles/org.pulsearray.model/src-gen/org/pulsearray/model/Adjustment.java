/**
 */
package org.pulsearray.model;

import org.pulsearray.model.units.Triple;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Adjustment</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What one element can have of its own.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.Adjustment#getWeight <em>Weight</em>}</li>
 *   <li>{@link org.pulsearray.model.Adjustment#getDelay <em>Delay</em>}</li>
 *   <li>{@link org.pulsearray.model.Adjustment#getPhase <em>Phase</em>}</li>
 *   <li>{@link org.pulsearray.model.Adjustment#getSubarray <em>Subarray</em>}</li>
 *   <li>{@link org.pulsearray.model.Adjustment#getNormal <em>Normal</em>}</li>
 *   <li>{@link org.pulsearray.model.Adjustment#getRoll <em>Roll</em>}</li>
 *   <li>{@link org.pulsearray.model.Adjustment#isOff <em>Off</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getAdjustment()
 * @generated
 */
public interface Adjustment extends Part {
	/**
	 * Returns the value of the '<em><b>Weight</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Multiplies the taper; may be negative.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Weight</em>' attribute.
	 * @see #setWeight(double)
	 * @see org.pulsearray.model.ModelPackage#getAdjustment_Weight()
	 * @generated
	 */
	double getWeight();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.Adjustment#getWeight <em>Weight</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Weight</em>' attribute.
	 * @see #getWeight()
	 * @generated
	 */
	void setWeight(double value);

	/**
	 * Returns the value of the '<em><b>Delay</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Added to the steering delay.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Delay</em>' attribute.
	 * @see #setDelay(double)
	 * @see org.pulsearray.model.ModelPackage#getAdjustment_Delay()
	 * @generated
	 */
	double getDelay();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.Adjustment#getDelay <em>Delay</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Delay</em>' attribute.
	 * @see #getDelay()
	 * @generated
	 */
	void setDelay(double value);

	/**
	 * Returns the value of the '<em><b>Phase</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Added to the steering phase. It is the same at every frequency, and a positive one leads.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Phase</em>' attribute.
	 * @see #setPhase(double)
	 * @see org.pulsearray.model.ModelPackage#getAdjustment_Phase()
	 * @generated
	 */
	double getPhase();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.Adjustment#getPhase <em>Phase</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Phase</em>' attribute.
	 * @see #getPhase()
	 * @generated
	 */
	void setPhase(double value);

	/**
	 * Returns the value of the '<em><b>Subarray</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For hybrid steering: elements with the same name here share a delay line. Absent: its block in the layout.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Subarray</em>' attribute.
	 * @see #setSubarray(String)
	 * @see org.pulsearray.model.ModelPackage#getAdjustment_Subarray()
	 * @generated
	 */
	String getSubarray();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.Adjustment#getSubarray <em>Subarray</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Subarray</em>' attribute.
	 * @see #getSubarray()
	 * @generated
	 */
	void setSubarray(String value);

	/**
	 * Returns the value of the '<em><b>Normal</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Replaces the element's normal, or a dipole's axis.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Normal</em>' attribute.
	 * @see #setNormal(Triple)
	 * @see org.pulsearray.model.ModelPackage#getAdjustment_Normal()
	 * @generated
	 */
	Triple getNormal();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.Adjustment#getNormal <em>Normal</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Normal</em>' attribute.
	 * @see #getNormal()
	 * @generated
	 */
	void setNormal(Triple value);

	/**
	 * Returns the value of the '<em><b>Roll</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Replaces the element's roll.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Roll</em>' attribute.
	 * @see #isSetRoll()
	 * @see #unsetRoll()
	 * @see #setRoll(double)
	 * @see org.pulsearray.model.ModelPackage#getAdjustment_Roll()
	 * @generated
	 */
	double getRoll();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.Adjustment#getRoll <em>Roll</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Roll</em>' attribute.
	 * @see #isSetRoll()
	 * @see #unsetRoll()
	 * @see #getRoll()
	 * @generated
	 */
	void setRoll(double value);

	/**
	 * Unsets the value of the '{@link org.pulsearray.model.Adjustment#getRoll <em>Roll</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetRoll()
	 * @see #getRoll()
	 * @see #setRoll(double)
	 * @generated
	 */
	void unsetRoll();

	/**
	 * Returns whether the value of the '{@link org.pulsearray.model.Adjustment#getRoll <em>Roll</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Roll</em>' attribute is set.
	 * @see #unsetRoll()
	 * @see #getRoll()
	 * @see #setRoll(double)
	 * @generated
	 */
	boolean isSetRoll();

	/**
	 * Returns the value of the '<em><b>Off</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Leaves the element out.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Off</em>' attribute.
	 * @see #setOff(boolean)
	 * @see org.pulsearray.model.ModelPackage#getAdjustment_Off()
	 * @generated
	 */
	boolean isOff();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.Adjustment#isOff <em>Off</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Off</em>' attribute.
	 * @see #isOff()
	 * @generated
	 */
	void setOff(boolean value);

} // Adjustment
