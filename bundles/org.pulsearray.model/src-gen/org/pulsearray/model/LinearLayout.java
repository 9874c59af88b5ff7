/**
 */
package org.pulsearray.model;

import org.pulsearray.model.units.Triple;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Linear Layout</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Evenly spaced elements along an axis. Sites are 1, 2, …
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.LinearLayout#getCount <em>Count</em>}</li>
 *   <li>{@link org.pulsearray.model.LinearLayout#getSpacing <em>Spacing</em>}</li>
 *   <li>{@link org.pulsearray.model.LinearLayout#getAxis <em>Axis</em>}</li>
 *   <li>{@link org.pulsearray.model.LinearLayout#isCentred <em>Centred</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getLinearLayout()
 * @generated
 */
public interface LinearLayout extends Layout {
	/**
	 * Returns the value of the '<em><b>Count</b></em>' attribute.
	 * The default value is <code>"8"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Count</em>' attribute.
	 * @see #setCount(int)
	 * @see org.pulsearray.model.ModelPackage#getLinearLayout_Count()
	 * @generated
	 */
	int getCount();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.LinearLayout#getCount <em>Count</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Count</em>' attribute.
	 * @see #getCount()
	 * @generated
	 */
	void setCount(int value);

	/**
	 * Returns the value of the '<em><b>Spacing</b></em>' attribute.
	 * The default value is <code>"74.9481145 mm"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Spacing</em>' attribute.
	 * @see #setSpacing(double)
	 * @see org.pulsearray.model.ModelPackage#getLinearLayout_Spacing()
	 * @generated
	 */
	double getSpacing();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.LinearLayout#getSpacing <em>Spacing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Spacing</em>' attribute.
	 * @see #getSpacing()
	 * @generated
	 */
	void setSpacing(double value);

	/**
	 * Returns the value of the '<em><b>Axis</b></em>' attribute.
	 * The default value is <code>"0 0 1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Axis</em>' attribute.
	 * @see #setAxis(Triple)
	 * @see org.pulsearray.model.ModelPackage#getLinearLayout_Axis()
	 * @generated
	 */
	Triple getAxis();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.LinearLayout#getAxis <em>Axis</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Axis</em>' attribute.
	 * @see #getAxis()
	 * @generated
	 */
	void setAxis(Triple value);

	/**
	 * Returns the value of the '<em><b>Centred</b></em>' attribute.
	 * The default value is <code>"false"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Puts the middle, not the first element, at the origin.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Centred</em>' attribute.
	 * @see #setCentred(boolean)
	 * @see org.pulsearray.model.ModelPackage#getLinearLayout_Centred()
	 * @generated
	 */
	boolean isCentred();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.LinearLayout#isCentred <em>Centred</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Centred</em>' attribute.
	 * @see #isCentred()
	 * @generated
	 */
	void setCentred(boolean value);

} // LinearLayout
