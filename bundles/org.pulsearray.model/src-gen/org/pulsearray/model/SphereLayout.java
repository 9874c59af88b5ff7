/**
 */
package org.pulsearray.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Sphere Layout</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Elements with equal areas on a sphere or a cap, along the golden-angle spiral. Sites are 1, 2, … from the pole.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.SphereLayout#getCount <em>Count</em>}</li>
 *   <li>{@link org.pulsearray.model.SphereLayout#getCapAngle <em>Cap Angle</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getSphereLayout()
 * @generated
 */
public interface SphereLayout extends ConformalLayout {
	/**
	 * Returns the value of the '<em><b>Count</b></em>' attribute.
	 * The default value is <code>"64"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Count</em>' attribute.
	 * @see #setCount(int)
	 * @see org.pulsearray.model.ModelPackage#getSphereLayout_Count()
	 * @generated
	 */
	int getCount();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.SphereLayout#getCount <em>Count</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Count</em>' attribute.
	 * @see #getCount()
	 * @generated
	 */
	void setCount(int value);

	/**
	 * Returns the value of the '<em><b>Cap Angle</b></em>' attribute.
	 * The default value is <code>"180 deg"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * From the pole, which is on the normal, to the rim: 90° for a hemisphere, 180° for the whole sphere.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Cap Angle</em>' attribute.
	 * @see #setCapAngle(double)
	 * @see org.pulsearray.model.ModelPackage#getSphereLayout_CapAngle()
	 * @generated
	 */
	double getCapAngle();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.SphereLayout#getCapAngle <em>Cap Angle</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Cap Angle</em>' attribute.
	 * @see #getCapAngle()
	 * @generated
	 */
	void setCapAngle(double value);

} // SphereLayout
