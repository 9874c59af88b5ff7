/**
 */
package org.pulsearray.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Rhombus</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A rhombic loop with corners at ±side·cos(opening/2) u and ±side·sin(opening/2) v.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.Rhombus#getSide <em>Side</em>}</li>
 *   <li>{@link org.pulsearray.model.Rhombus#getOpening <em>Opening</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getRhombus()
 * @generated
 */
public interface Rhombus extends FramedElement {
	/**
	 * Returns the value of the '<em><b>Side</b></em>' attribute.
	 * The default value is <code>"0.767298 mm"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Side</em>' attribute.
	 * @see #setSide(double)
	 * @see org.pulsearray.model.ModelPackage#getRhombus_Side()
	 * @generated
	 */
	double getSide();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.Rhombus#getSide <em>Side</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Side</em>' attribute.
	 * @see #getSide()
	 * @generated
	 */
	void setSide(double value);

	/**
	 * Returns the value of the '<em><b>Opening</b></em>' attribute.
	 * The default value is <code>"90 deg"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The angle at the corners on u.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Opening</em>' attribute.
	 * @see #setOpening(double)
	 * @see org.pulsearray.model.ModelPackage#getRhombus_Opening()
	 * @generated
	 */
	double getOpening();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.Rhombus#getOpening <em>Opening</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Opening</em>' attribute.
	 * @see #getOpening()
	 * @generated
	 */
	void setOpening(double value);

} // Rhombus
