/**
 */
package org.pulsearray.model;

import org.pulsearray.model.units.Triple;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Element Override</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Changes the element at one site. While the layout has no such site, the override rests.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.ElementOverride#getSite <em>Site</em>}</li>
 *   <li>{@link org.pulsearray.model.ElementOverride#getOffset <em>Offset</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getElementOverride()
 * @generated
 */
public interface ElementOverride extends Adjustment {
	/**
	 * Returns the value of the '<em><b>Site</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Site</em>' attribute.
	 * @see #setSite(String)
	 * @see org.pulsearray.model.ModelPackage#getElementOverride_Site()
	 * @generated
	 */
	String getSite();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.ElementOverride#getSite <em>Site</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Site</em>' attribute.
	 * @see #getSite()
	 * @generated
	 */
	void setSite(String value);

	/**
	 * Returns the value of the '<em><b>Offset</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Moves the element from its place in the layout.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Offset</em>' attribute.
	 * @see #setOffset(Triple)
	 * @see org.pulsearray.model.ModelPackage#getElementOverride_Offset()
	 * @generated
	 */
	Triple getOffset();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.ElementOverride#getOffset <em>Offset</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Offset</em>' attribute.
	 * @see #getOffset()
	 * @generated
	 */
	void setOffset(Triple value);

} // ElementOverride
