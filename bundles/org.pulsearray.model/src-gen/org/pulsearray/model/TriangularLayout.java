/**
 */
package org.pulsearray.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Triangular Layout</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A grid whose even rows are shifted by half a column. It is equilateral when the row spacing is 0.866 column spacings.
 * <!-- end-model-doc -->
 *
 *
 * @see org.pulsearray.model.ModelPackage#getTriangularLayout()
 * @generated
 */
public interface TriangularLayout extends GridLayout {
} // TriangularLayout
