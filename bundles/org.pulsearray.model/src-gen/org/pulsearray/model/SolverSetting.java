/**
 */
package org.pulsearray.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Solver Setting</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One setting of a solver.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.SolverSetting#getSolver <em>Solver</em>}</li>
 *   <li>{@link org.pulsearray.model.SolverSetting#getKey <em>Key</em>}</li>
 *   <li>{@link org.pulsearray.model.SolverSetting#getValue <em>Value</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getSolverSetting()
 * @generated
 */
public interface SolverSetting extends Part {
	/**
	 * Returns the value of the '<em><b>Solver</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The solver that the setting is for; absent: the chosen one.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Solver</em>' attribute.
	 * @see #setSolver(String)
	 * @see org.pulsearray.model.ModelPackage#getSolverSetting_Solver()
	 * @generated
	 */
	String getSolver();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.SolverSetting#getSolver <em>Solver</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Solver</em>' attribute.
	 * @see #getSolver()
	 * @generated
	 */
	void setSolver(String value);

	/**
	 * Returns the value of the '<em><b>Key</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Key</em>' attribute.
	 * @see #setKey(String)
	 * @see org.pulsearray.model.ModelPackage#getSolverSetting_Key()
	 * @generated
	 */
	String getKey();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.SolverSetting#getKey <em>Key</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Key</em>' attribute.
	 * @see #getKey()
	 * @generated
	 */
	void setKey(String value);

	/**
	 * Returns the value of the '<em><b>Value</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Value</em>' attribute.
	 * @see #setValue(String)
	 * @see org.pulsearray.model.ModelPackage#getSolverSetting_Value()
	 * @generated
	 */
	String getValue();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.SolverSetting#getValue <em>Value</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Value</em>' attribute.
	 * @see #getValue()
	 * @generated
	 */
	void setValue(String value);

} // SolverSetting
