/**
 */
package org.pulsearray.model;

import org.pulsearray.model.units.Triple;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Planar Layout</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A layout in the plane (u, v) across its normal, in the frame that elements use: u = x and v = y for the normal +z.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.PlanarLayout#getNormal <em>Normal</em>}</li>
 *   <li>{@link org.pulsearray.model.PlanarLayout#getRotation <em>Rotation</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getPlanarLayout()
 * @generated
 */
public interface PlanarLayout extends Layout {
	/**
	 * Returns the value of the '<em><b>Normal</b></em>' attribute.
	 * The default value is <code>"0 0 1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Normal</em>' attribute.
	 * @see #setNormal(Triple)
	 * @see org.pulsearray.model.ModelPackage#getPlanarLayout_Normal()
	 * @generated
	 */
	Triple getNormal();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.PlanarLayout#getNormal <em>Normal</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Normal</em>' attribute.
	 * @see #getNormal()
	 * @generated
	 */
	void setNormal(Triple value);

	/**
	 * Returns the value of the '<em><b>Rotation</b></em>' attribute.
	 * The default value is <code>"0 deg"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Turns the layout about its normal.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Rotation</em>' attribute.
	 * @see #setRotation(double)
	 * @see org.pulsearray.model.ModelPackage#getPlanarLayout_Rotation()
	 * @generated
	 */
	double getRotation();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.PlanarLayout#getRotation <em>Rotation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Rotation</em>' attribute.
	 * @see #getRotation()
	 * @generated
	 */
	void setRotation(double value);

} // PlanarLayout
