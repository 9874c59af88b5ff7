/**
 */
package org.pulsearray.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Embedded Element</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One pattern for each port, taken in the array with the other ports terminated, so coupling is in them. They are never turned.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.EmbeddedElement#getPhaseReference <em>Phase Reference</em>}</li>
 *   <li>{@link org.pulsearray.model.EmbeddedElement#getPorts <em>Ports</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getEmbeddedElement()
 * @generated
 */
public interface EmbeddedElement extends Element {
	/**
	 * Returns the value of the '<em><b>Phase Reference</b></em>' attribute.
	 * The default value is <code>"origin"</code>.
	 * The literals are from the enumeration {@link org.pulsearray.model.PhaseReference}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What the patterns' phases refer to: the array's origin, as from CST, or each element's own position, as from HFSS.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Phase Reference</em>' attribute.
	 * @see org.pulsearray.model.PhaseReference
	 * @see #setPhaseReference(PhaseReference)
	 * @see org.pulsearray.model.ModelPackage#getEmbeddedElement_PhaseReference()
	 * @generated
	 */
	PhaseReference getPhaseReference();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.EmbeddedElement#getPhaseReference <em>Phase Reference</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Phase Reference</em>' attribute.
	 * @see org.pulsearray.model.PhaseReference
	 * @see #getPhaseReference()
	 * @generated
	 */
	void setPhaseReference(PhaseReference value);

	/**
	 * Returns the value of the '<em><b>Ports</b></em>' containment reference list.
	 * The list contents are of type {@link org.pulsearray.model.Port}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * In the order of the sites.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Ports</em>' containment reference list.
	 * @see org.pulsearray.model.ModelPackage#getEmbeddedElement_Ports()
	 * @generated
	 */
	EList<Port> getPorts();

} // EmbeddedElement
