/**
 */
package org.pulsearray.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Power Exponential</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The unipolar pulse itself, with its peak at the rise time.
 * <!-- end-model-doc -->
 *
 *
 * @see org.pulsearray.model.ModelPackage#getPowerExponential()
 * @generated
 */
public interface PowerExponential extends PowerPulse {
} // PowerExponential
