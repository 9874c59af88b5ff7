/**
 */
package org.pulsearray.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Sweep Study</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Varies one or two parameters over a grid.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.SweepStudy#getAxes <em>Axes</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getSweepStudy()
 * @generated
 */
public interface SweepStudy extends Study {
	/**
	 * Returns the value of the '<em><b>Axes</b></em>' containment reference list.
	 * The list contents are of type {@link org.pulsearray.model.SweepAxis}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Axes</em>' containment reference list.
	 * @see org.pulsearray.model.ModelPackage#getSweepStudy_Axes()
	 * @generated
	 */
	EList<SweepAxis> getAxes();

} // SweepStudy
