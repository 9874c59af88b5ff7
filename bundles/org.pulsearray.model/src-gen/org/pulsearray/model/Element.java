/**
 */
package org.pulsearray.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Element</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What radiates at each site: wires that all carry the port current, or a pattern.
 * <!-- end-model-doc -->
 *
 *
 * @see org.pulsearray.model.ModelPackage#getElement()
 * @generated
 */
public interface Element extends Part {
} // Element
