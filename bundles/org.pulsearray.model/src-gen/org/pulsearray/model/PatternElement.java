/**
 */
package org.pulsearray.model;

import org.pulsearray.model.units.Triple;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Pattern Element</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * An element that is given by its pattern, whose x, y and z are the u, v and n of a loop's frame.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.PatternElement#getNormal <em>Normal</em>}</li>
 *   <li>{@link org.pulsearray.model.PatternElement#getRoll <em>Roll</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getPatternElement()
 * @generated
 */
public interface PatternElement extends Element {
	/**
	 * Returns the value of the '<em><b>Normal</b></em>' attribute.
	 * The default value is <code>"0 0 1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Where the pattern's +z points.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Normal</em>' attribute.
	 * @see #setNormal(Triple)
	 * @see org.pulsearray.model.ModelPackage#getPatternElement_Normal()
	 * @generated
	 */
	Triple getNormal();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.PatternElement#getNormal <em>Normal</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Normal</em>' attribute.
	 * @see #getNormal()
	 * @generated
	 */
	void setNormal(Triple value);

	/**
	 * Returns the value of the '<em><b>Roll</b></em>' attribute.
	 * The default value is <code>"0 deg"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Turns the element about its normal.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Roll</em>' attribute.
	 * @see #setRoll(double)
	 * @see org.pulsearray.model.ModelPackage#getPatternElement_Roll()
	 * @generated
	 */
	double getRoll();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.PatternElement#getRoll <em>Roll</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Roll</em>' attribute.
	 * @see #getRoll()
	 * @generated
	 */
	void setRoll(double value);

} // PatternElement
