/**
 */
package org.pulsearray.model;

import org.pulsearray.model.units.Triple;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Dipole</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One wire, centred on its site.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.Dipole#getLength <em>Length</em>}</li>
 *   <li>{@link org.pulsearray.model.Dipole#getAxis <em>Axis</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getDipole()
 * @generated
 */
public interface Dipole extends Element {
	/**
	 * Returns the value of the '<em><b>Length</b></em>' attribute.
	 * The default value is <code>"4 mm"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Length</em>' attribute.
	 * @see #setLength(double)
	 * @see org.pulsearray.model.ModelPackage#getDipole_Length()
	 * @generated
	 */
	double getLength();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.Dipole#getLength <em>Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Length</em>' attribute.
	 * @see #getLength()
	 * @generated
	 */
	void setLength(double value);

	/**
	 * Returns the value of the '<em><b>Axis</b></em>' attribute.
	 * The default value is <code>"0 0 1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Axis</em>' attribute.
	 * @see #setAxis(Triple)
	 * @see org.pulsearray.model.ModelPackage#getDipole_Axis()
	 * @generated
	 */
	Triple getAxis();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.Dipole#getAxis <em>Axis</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Axis</em>' attribute.
	 * @see #getAxis()
	 * @generated
	 */
	void setAxis(Triple value);

} // Dipole
