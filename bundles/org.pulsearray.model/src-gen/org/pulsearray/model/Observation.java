/**
 */
package org.pulsearray.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Observation</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Where and how the field is looked at.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.Observation#getStep <em>Step</em>}</li>
 *   <li>{@link org.pulsearray.model.Observation#getDistance <em>Distance</em>}</li>
 *   <li>{@link org.pulsearray.model.Observation#getFidelityThreshold <em>Fidelity Threshold</em>}</li>
 *   <li>{@link org.pulsearray.model.Observation#getDirections <em>Directions</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getObservation()
 * @generated
 */
public interface Observation extends Part {
	/**
	 * Returns the value of the '<em><b>Step</b></em>' attribute.
	 * The default value is <code>"1 deg"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The step of the grid over the sphere.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Step</em>' attribute.
	 * @see #setStep(double)
	 * @see org.pulsearray.model.ModelPackage#getObservation_Step()
	 * @generated
	 */
	double getStep();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.Observation#getStep <em>Step</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Step</em>' attribute.
	 * @see #getStep()
	 * @generated
	 */
	void setStep(double value);

	/**
	 * Returns the value of the '<em><b>Distance</b></em>' attribute.
	 * The default value is <code>"1 m"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The distance at which fields are given.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Distance</em>' attribute.
	 * @see #setDistance(double)
	 * @see org.pulsearray.model.ModelPackage#getObservation_Distance()
	 * @generated
	 */
	double getDistance();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.Observation#getDistance <em>Distance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Distance</em>' attribute.
	 * @see #getDistance()
	 * @generated
	 */
	void setDistance(double value);

	/**
	 * Returns the value of the '<em><b>Fidelity Threshold</b></em>' attribute.
	 * The default value is <code>"0.95"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The metrics give the solid angle where the fidelity is above this.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Fidelity Threshold</em>' attribute.
	 * @see #setFidelityThreshold(double)
	 * @see org.pulsearray.model.ModelPackage#getObservation_FidelityThreshold()
	 * @generated
	 */
	double getFidelityThreshold();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.Observation#getFidelityThreshold <em>Fidelity Threshold</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Fidelity Threshold</em>' attribute.
	 * @see #getFidelityThreshold()
	 * @generated
	 */
	void setFidelityThreshold(double value);

	/**
	 * Returns the value of the '<em><b>Directions</b></em>' containment reference list.
	 * The list contents are of type {@link org.pulsearray.model.ObservedDirection}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * If any are listed, pattern files hold these and not the grid.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Directions</em>' containment reference list.
	 * @see org.pulsearray.model.ModelPackage#getObservation_Directions()
	 * @generated
	 */
	EList<ObservedDirection> getDirections();

} // Observation
