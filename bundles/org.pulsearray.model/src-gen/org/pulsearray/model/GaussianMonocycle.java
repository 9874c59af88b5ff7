/**
 */
package org.pulsearray.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Gaussian Monocycle</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The first derivative, positive lobe first.
 * <!-- end-model-doc -->
 *
 *
 * @see org.pulsearray.model.ModelPackage#getGaussianMonocycle()
 * @generated
 */
public interface GaussianMonocycle extends GaussianPulse {
} // GaussianMonocycle
