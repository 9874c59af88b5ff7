/**
 */
package org.pulsearray.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Project</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Named designs, kept together so that variants can be compared.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.Project#getDesigns <em>Designs</em>}</li>
 *   <li>{@link org.pulsearray.model.Project#getTables <em>Tables</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getProject()
 * @generated
 */
public interface Project extends Part {
	/**
	 * Returns the value of the '<em><b>Designs</b></em>' containment reference list.
	 * The list contents are of type {@link org.pulsearray.model.Design}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Designs</em>' containment reference list.
	 * @see org.pulsearray.model.ModelPackage#getProject_Designs()
	 * @generated
	 */
	EList<Design> getDesigns();

	/**
	 * Returns the value of the '<em><b>Tables</b></em>' containment reference list.
	 * The list contents are of type {@link org.pulsearray.model.Table}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The tables that were read with the designs. A save writes just those that the designs refer to.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Tables</em>' containment reference list.
	 * @see org.pulsearray.model.ModelPackage#getProject_Tables()
	 * @generated
	 */
	EList<Table> getTables();

} // Project
