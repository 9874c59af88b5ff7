/**
 */
package org.pulsearray.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Observed Direction</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One direction to observe.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.ObservedDirection#getTheta <em>Theta</em>}</li>
 *   <li>{@link org.pulsearray.model.ObservedDirection#getPhi <em>Phi</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getObservedDirection()
 * @generated
 */
public interface ObservedDirection extends Part {
	/**
	 * Returns the value of the '<em><b>Theta</b></em>' attribute.
	 * The default value is <code>"90 deg"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Polar angle from +z, 0° to 180°; not elevation.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Theta</em>' attribute.
	 * @see #setTheta(double)
	 * @see org.pulsearray.model.ModelPackage#getObservedDirection_Theta()
	 * @generated
	 */
	double getTheta();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.ObservedDirection#getTheta <em>Theta</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Theta</em>' attribute.
	 * @see #getTheta()
	 * @generated
	 */
	void setTheta(double value);

	/**
	 * Returns the value of the '<em><b>Phi</b></em>' attribute.
	 * The default value is <code>"0 deg"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Azimuth from +x towards +y.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Phi</em>' attribute.
	 * @see #setPhi(double)
	 * @see org.pulsearray.model.ModelPackage#getObservedDirection_Phi()
	 * @generated
	 */
	double getPhi();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.ObservedDirection#getPhi <em>Phi</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Phi</em>' attribute.
	 * @see #getPhi()
	 * @generated
	 */
	void setPhi(double value);

} // ObservedDirection
