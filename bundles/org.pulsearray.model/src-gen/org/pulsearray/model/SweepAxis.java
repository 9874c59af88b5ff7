/**
 */
package org.pulsearray.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Sweep Axis</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Evenly spaced values of one parameter.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.SweepAxis#getPath <em>Path</em>}</li>
 *   <li>{@link org.pulsearray.model.SweepAxis#getFrom <em>From</em>}</li>
 *   <li>{@link org.pulsearray.model.SweepAxis#getTo <em>To</em>}</li>
 *   <li>{@link org.pulsearray.model.SweepAxis#getCount <em>Count</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getSweepAxis()
 * @generated
 */
public interface SweepAxis extends Part {
	/**
	 * Returns the value of the '<em><b>Path</b></em>' attribute.
	 * The default value is <code>"steering.theta"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Path</em>' attribute.
	 * @see #setPath(String)
	 * @see org.pulsearray.model.ModelPackage#getSweepAxis_Path()
	 * @generated
	 */
	String getPath();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.SweepAxis#getPath <em>Path</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Path</em>' attribute.
	 * @see #getPath()
	 * @generated
	 */
	void setPath(String value);

	/**
	 * Returns the value of the '<em><b>From</b></em>' attribute.
	 * The default value is <code>"30 deg"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * With its unit.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>From</em>' attribute.
	 * @see #setFrom(String)
	 * @see org.pulsearray.model.ModelPackage#getSweepAxis_From()
	 * @generated
	 */
	String getFrom();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.SweepAxis#getFrom <em>From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>From</em>' attribute.
	 * @see #getFrom()
	 * @generated
	 */
	void setFrom(String value);

	/**
	 * Returns the value of the '<em><b>To</b></em>' attribute.
	 * The default value is <code>"90 deg"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * With its unit.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>To</em>' attribute.
	 * @see #setTo(String)
	 * @see org.pulsearray.model.ModelPackage#getSweepAxis_To()
	 * @generated
	 */
	String getTo();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.SweepAxis#getTo <em>To</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>To</em>' attribute.
	 * @see #getTo()
	 * @generated
	 */
	void setTo(String value);

	/**
	 * Returns the value of the '<em><b>Count</b></em>' attribute.
	 * The default value is <code>"7"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Count</em>' attribute.
	 * @see #setCount(int)
	 * @see org.pulsearray.model.ModelPackage#getSweepAxis_Count()
	 * @generated
	 */
	int getCount();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.SweepAxis#getCount <em>Count</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Count</em>' attribute.
	 * @see #getCount()
	 * @generated
	 */
	void setCount(int value);

} // SweepAxis
