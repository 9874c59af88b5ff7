/**
 */
package org.pulsearray.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Arc Layout</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Evenly spaced elements on part of a circle. Sites are 1, 2, …
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.ArcLayout#getCount <em>Count</em>}</li>
 *   <li>{@link org.pulsearray.model.ArcLayout#getSpan <em>Span</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getArcLayout()
 * @generated
 */
public interface ArcLayout extends ConformalLayout {
	/**
	 * Returns the value of the '<em><b>Count</b></em>' attribute.
	 * The default value is <code>"9"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Count</em>' attribute.
	 * @see #setCount(int)
	 * @see org.pulsearray.model.ModelPackage#getArcLayout_Count()
	 * @generated
	 */
	int getCount();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.ArcLayout#getCount <em>Count</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Count</em>' attribute.
	 * @see #getCount()
	 * @generated
	 */
	void setCount(int value);

	/**
	 * Returns the value of the '<em><b>Span</b></em>' attribute.
	 * The default value is <code>"120 deg"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * From the first element to the last, centred on u. With 360° they are spread evenly from u, as on a ring.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Span</em>' attribute.
	 * @see #setSpan(double)
	 * @see org.pulsearray.model.ModelPackage#getArcLayout_Span()
	 * @generated
	 */
	double getSpan();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.ArcLayout#getSpan <em>Span</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Span</em>' attribute.
	 * @see #getSpan()
	 * @generated
	 */
	void setSpan(double value);

} // ArcLayout
