/**
 */
package org.pulsearray.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Gaussian Doublet</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The second derivative, with its central lobe positive.
 * <!-- end-model-doc -->
 *
 *
 * @see org.pulsearray.model.ModelPackage#getGaussianDoublet()
 * @generated
 */
public interface GaussianDoublet extends GaussianPulse {
} // GaussianDoublet
