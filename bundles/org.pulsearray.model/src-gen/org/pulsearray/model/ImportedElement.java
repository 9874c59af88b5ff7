/**
 */
package org.pulsearray.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Imported Element</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One simulated or measured pattern for every element, with no coupling.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.ImportedElement#getTable <em>Table</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getImportedElement()
 * @generated
 */
public interface ImportedElement extends PatternElement {
	/**
	 * Returns the value of the '<em><b>Table</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Table</em>' reference.
	 * @see #setTable(PatternTable)
	 * @see org.pulsearray.model.ModelPackage#getImportedElement_Table()
	 * @generated
	 */
	PatternTable getTable();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.ImportedElement#getTable <em>Table</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Table</em>' reference.
	 * @see #getTable()
	 * @generated
	 */
	void setTable(PatternTable value);

} // ImportedElement
