/**
 */
package org.pulsearray.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Taper</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Amplitude weights with a peak of 1: along a line, along the rows and columns of a grid, and otherwise by distance from the centre.
 * <!-- end-model-doc -->
 *
 *
 * @see org.pulsearray.model.ModelPackage#getTaper()
 * @generated
 */
public interface Taper extends Part {
} // Taper
