/**
 */
package org.pulsearray.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Conformal Layout</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Elements on a curved surface about the normal.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.ConformalLayout#getRadius <em>Radius</em>}</li>
 *   <li>{@link org.pulsearray.model.ConformalLayout#isFaceOutward <em>Face Outward</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getConformalLayout()
 * @generated
 */
public interface ConformalLayout extends PlanarLayout {
	/**
	 * Returns the value of the '<em><b>Radius</b></em>' attribute.
	 * The default value is <code>"60 mm"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Radius</em>' attribute.
	 * @see #setRadius(double)
	 * @see org.pulsearray.model.ModelPackage#getConformalLayout_Radius()
	 * @generated
	 */
	double getRadius();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.ConformalLayout#getRadius <em>Radius</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Radius</em>' attribute.
	 * @see #getRadius()
	 * @generated
	 */
	void setRadius(double value);

	/**
	 * Returns the value of the '<em><b>Face Outward</b></em>' attribute.
	 * The default value is <code>"true"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Points each element's normal away from the surface. A dipole is turned with the surface instead.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Face Outward</em>' attribute.
	 * @see #setFaceOutward(boolean)
	 * @see org.pulsearray.model.ModelPackage#getConformalLayout_FaceOutward()
	 * @generated
	 */
	boolean isFaceOutward();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.ConformalLayout#isFaceOutward <em>Face Outward</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Face Outward</em>' attribute.
	 * @see #isFaceOutward()
	 * @generated
	 */
	void setFaceOutward(boolean value);

} // ConformalLayout
