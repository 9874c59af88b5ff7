/**
 */
package org.pulsearray.model;

import org.pulsearray.model.units.Triple;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Entry</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One element of a list layout.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.Entry#getPosition <em>Position</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getEntry()
 * @generated
 */
public interface Entry extends Adjustment {
	/**
	 * Returns the value of the '<em><b>Position</b></em>' attribute.
	 * The default value is <code>"0 0 0 mm"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Position</em>' attribute.
	 * @see #setPosition(Triple)
	 * @see org.pulsearray.model.ModelPackage#getEntry_Position()
	 * @generated
	 */
	Triple getPosition();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.Entry#getPosition <em>Position</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Position</em>' attribute.
	 * @see #getPosition()
	 * @generated
	 */
	void setPosition(Triple value);

} // Entry
