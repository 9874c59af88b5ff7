/**
 */
package org.pulsearray.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Solver Choice</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The solver. Settings are text, so that those of a missing plugin are kept.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.SolverChoice#getId <em>Id</em>}</li>
 *   <li>{@link org.pulsearray.model.SolverChoice#getSettings <em>Settings</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getSolverChoice()
 * @generated
 */
public interface SolverChoice extends Part {
	/**
	 * Returns the value of the '<em><b>Id</b></em>' attribute.
	 * The default value is <code>"fast"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Id</em>' attribute.
	 * @see #setId(String)
	 * @see org.pulsearray.model.ModelPackage#getSolverChoice_Id()
	 * @generated
	 */
	String getId();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.SolverChoice#getId <em>Id</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Id</em>' attribute.
	 * @see #getId()
	 * @generated
	 */
	void setId(String value);

	/**
	 * Returns the value of the '<em><b>Settings</b></em>' containment reference list.
	 * The list contents are of type {@link org.pulsearray.model.SolverSetting}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Settings</em>' containment reference list.
	 * @see org.pulsearray.model.ModelPackage#getSolverChoice_Settings()
	 * @generated
	 */
	EList<SolverSetting> getSettings();

} // SolverChoice
