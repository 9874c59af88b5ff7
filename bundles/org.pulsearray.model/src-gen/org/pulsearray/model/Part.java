/**
 */
package org.pulsearray.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Part</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Anything that a project file holds.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.Part#getComments <em>Comments</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getPart()
 * @generated
 */
public interface Part extends EObject {
	/**
	 * Returns the value of the '<em><b>Comments</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The XML comments that stand before this part in the file.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Comments</em>' attribute list.
	 * @see org.pulsearray.model.ModelPackage#getPart_Comments()
	 * @generated
	 */
	EList<String> getComments();

} // Part
