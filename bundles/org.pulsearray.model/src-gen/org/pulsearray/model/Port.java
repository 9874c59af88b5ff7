/**
 */
package org.pulsearray.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Port</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One port of an array with embedded patterns.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.Port#getTable <em>Table</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getPort()
 * @generated
 */
public interface Port extends Part {
	/**
	 * Returns the value of the '<em><b>Table</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Table</em>' reference.
	 * @see #setTable(PatternTable)
	 * @see org.pulsearray.model.ModelPackage#getPort_Table()
	 * @generated
	 */
	PatternTable getTable();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.Port#getTable <em>Table</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Table</em>' reference.
	 * @see #getTable()
	 * @generated
	 */
	void setTable(PatternTable value);

} // Port
