/**
 */
package org.pulsearray.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Polygon Loop</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A regular polygon with its first corner on u.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.PolygonLoop#getSides <em>Sides</em>}</li>
 *   <li>{@link org.pulsearray.model.PolygonLoop#getRadius <em>Radius</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getPolygonLoop()
 * @generated
 */
public interface PolygonLoop extends FramedElement {
	/**
	 * Returns the value of the '<em><b>Sides</b></em>' attribute.
	 * The default value is <code>"12"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Sides</em>' attribute.
	 * @see #setSides(int)
	 * @see org.pulsearray.model.ModelPackage#getPolygonLoop_Sides()
	 * @generated
	 */
	int getSides();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.PolygonLoop#getSides <em>Sides</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Sides</em>' attribute.
	 * @see #getSides()
	 * @generated
	 */
	void setSides(int value);

	/**
	 * Returns the value of the '<em><b>Radius</b></em>' attribute.
	 * The default value is <code>"0.5 mm"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * From the centre to a corner.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Radius</em>' attribute.
	 * @see #setRadius(double)
	 * @see org.pulsearray.model.ModelPackage#getPolygonLoop_Radius()
	 * @generated
	 */
	double getRadius();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.PolygonLoop#getRadius <em>Radius</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Radius</em>' attribute.
	 * @see #getRadius()
	 * @generated
	 */
	void setRadius(double value);

} // PolygonLoop
