/**
 */
package org.pulsearray.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Steering</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * True-time-delay steering.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.Steering#getTheta <em>Theta</em>}</li>
 *   <li>{@link org.pulsearray.model.Steering#getPhi <em>Phi</em>}</li>
 *   <li>{@link org.pulsearray.model.Steering#getQuantum <em>Quantum</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getSteering()
 * @generated
 */
public interface Steering extends Part {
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
	 * @see org.pulsearray.model.ModelPackage#getSteering_Theta()
	 * @generated
	 */
	double getTheta();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.Steering#getTheta <em>Theta</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Theta</em>' attribute.
	 * @see #getTheta()
	 * @generated
	 */
	void setTheta(double value);

	/**
	 * Returns the value of the '<em><b>Phi</b></em>' attribute.
	 * The default value is <code>"90 deg"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Azimuth from +x towards +y.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Phi</em>' attribute.
	 * @see #setPhi(double)
	 * @see org.pulsearray.model.ModelPackage#getSteering_Phi()
	 * @generated
	 */
	double getPhi();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.Steering#getPhi <em>Phi</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Phi</em>' attribute.
	 * @see #getPhi()
	 * @generated
	 */
	void setPhi(double value);

	/**
	 * Returns the value of the '<em><b>Quantum</b></em>' attribute.
	 * The default value is <code>"0 s"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The step of the delay lines; 0 for exact delays.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Quantum</em>' attribute.
	 * @see #setQuantum(double)
	 * @see org.pulsearray.model.ModelPackage#getSteering_Quantum()
	 * @generated
	 */
	double getQuantum();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.Steering#getQuantum <em>Quantum</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Quantum</em>' attribute.
	 * @see #getQuantum()
	 * @generated
	 */
	void setQuantum(double value);

} // Steering
