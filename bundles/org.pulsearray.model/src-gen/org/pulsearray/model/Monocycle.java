/**
 */
package org.pulsearray.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Monocycle</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The derivative of the power-exponential pulse, crossing zero at the rise time.
 * <!-- end-model-doc -->
 *
 *
 * @see org.pulsearray.model.ModelPackage#getMonocycle()
 * @generated
 */
public interface Monocycle extends PowerPulse {
} // Monocycle
