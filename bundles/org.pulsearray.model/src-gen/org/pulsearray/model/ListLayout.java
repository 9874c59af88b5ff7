/**
 */
package org.pulsearray.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>List Layout</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Elements listed one by one. Sites are 1, 2, … in the order of the list.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.ListLayout#getEntries <em>Entries</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getListLayout()
 * @generated
 */
public interface ListLayout extends Layout {
	/**
	 * Returns the value of the '<em><b>Entries</b></em>' containment reference list.
	 * The list contents are of type {@link org.pulsearray.model.Entry}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Entries</em>' containment reference list.
	 * @see org.pulsearray.model.ModelPackage#getListLayout_Entries()
	 * @generated
	 */
	EList<Entry> getEntries();

} // ListLayout
