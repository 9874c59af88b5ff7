/**
 */
package org.pulsearray.model;

import org.pulsearray.model.units.Triple;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Layout</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Where the elements stand. Each place is a site, with a name that a change of count leaves alone.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.Layout#getOrigin <em>Origin</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getLayout()
 * @generated
 */
public interface Layout extends Part {
	/**
	 * Returns the value of the '<em><b>Origin</b></em>' attribute.
	 * The default value is <code>"0 0 0 mm"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Shifts every site.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Origin</em>' attribute.
	 * @see #setOrigin(Triple)
	 * @see org.pulsearray.model.ModelPackage#getLayout_Origin()
	 * @generated
	 */
	Triple getOrigin();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.Layout#getOrigin <em>Origin</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Origin</em>' attribute.
	 * @see #getOrigin()
	 * @generated
	 */
	void setOrigin(Triple value);

} // Layout
