/**
 */
package org.pulsearray.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Ground Plane</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A perfect conductor at z = 0. Every element must be above it, and nothing radiates below it.
 * <!-- end-model-doc -->
 *
 *
 * @see org.pulsearray.model.ModelPackage#getGroundPlane()
 * @generated
 */
public interface GroundPlane extends Part {
} // GroundPlane
