/**
 */
package org.pulsearray.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Ring Layout</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Evenly spaced elements on a circle, the first on u. Sites are 1, 2, …
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.RingLayout#getCount <em>Count</em>}</li>
 *   <li>{@link org.pulsearray.model.RingLayout#getRadius <em>Radius</em>}</li>
 *   <li>{@link org.pulsearray.model.RingLayout#isFaceOutward <em>Face Outward</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getRingLayout()
 * @generated
 */
public interface RingLayout extends PlanarLayout {
	/**
	 * Returns the value of the '<em><b>Count</b></em>' attribute.
	 * The default value is <code>"12"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Count</em>' attribute.
	 * @see #setCount(int)
	 * @see org.pulsearray.model.ModelPackage#getRingLayout_Count()
	 * @generated
	 */
	int getCount();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.RingLayout#getCount <em>Count</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Count</em>' attribute.
	 * @see #getCount()
	 * @generated
	 */
	void setCount(int value);

	/**
	 * Returns the value of the '<em><b>Radius</b></em>' attribute.
	 * The default value is <code>"60 mm"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Radius</em>' attribute.
	 * @see #setRadius(double)
	 * @see org.pulsearray.model.ModelPackage#getRingLayout_Radius()
	 * @generated
	 */
	double getRadius();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.RingLayout#getRadius <em>Radius</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Radius</em>' attribute.
	 * @see #getRadius()
	 * @generated
	 */
	void setRadius(double value);

	/**
	 * Returns the value of the '<em><b>Face Outward</b></em>' attribute.
	 * The default value is <code>"false"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Points each normal away from the centre, with u along the normal of the layout. A dipole is turned through its azimuth instead.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Face Outward</em>' attribute.
	 * @see #setFaceOutward(boolean)
	 * @see org.pulsearray.model.ModelPackage#getRingLayout_FaceOutward()
	 * @generated
	 */
	boolean isFaceOutward();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.RingLayout#isFaceOutward <em>Face Outward</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Face Outward</em>' attribute.
	 * @see #isFaceOutward()
	 * @generated
	 */
	void setFaceOutward(boolean value);

} // RingLayout
