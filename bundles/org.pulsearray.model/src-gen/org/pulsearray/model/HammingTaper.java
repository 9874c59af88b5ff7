/**
 */
package org.pulsearray.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Hamming Taper</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The Hamming window.
 * <!-- end-model-doc -->
 *
 *
 * @see org.pulsearray.model.ModelPackage#getHammingTaper()
 * @generated
 */
public interface HammingTaper extends Taper {
} // HammingTaper
