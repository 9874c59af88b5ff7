/**
 */
package org.pulsearray.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Cylinder Layout</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Rings or arcs, stacked along the normal and centred on the origin. Sites are "row,column".
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.CylinderLayout#getRows <em>Rows</em>}</li>
 *   <li>{@link org.pulsearray.model.CylinderLayout#getColumns <em>Columns</em>}</li>
 *   <li>{@link org.pulsearray.model.CylinderLayout#getRowSpacing <em>Row Spacing</em>}</li>
 *   <li>{@link org.pulsearray.model.CylinderLayout#getSpan <em>Span</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getCylinderLayout()
 * @generated
 */
public interface CylinderLayout extends ConformalLayout {
	/**
	 * Returns the value of the '<em><b>Rows</b></em>' attribute.
	 * The default value is <code>"4"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Rows</em>' attribute.
	 * @see #setRows(int)
	 * @see org.pulsearray.model.ModelPackage#getCylinderLayout_Rows()
	 * @generated
	 */
	int getRows();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.CylinderLayout#getRows <em>Rows</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Rows</em>' attribute.
	 * @see #getRows()
	 * @generated
	 */
	void setRows(int value);

	/**
	 * Returns the value of the '<em><b>Columns</b></em>' attribute.
	 * The default value is <code>"16"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Columns</em>' attribute.
	 * @see #setColumns(int)
	 * @see org.pulsearray.model.ModelPackage#getCylinderLayout_Columns()
	 * @generated
	 */
	int getColumns();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.CylinderLayout#getColumns <em>Columns</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Columns</em>' attribute.
	 * @see #getColumns()
	 * @generated
	 */
	void setColumns(int value);

	/**
	 * Returns the value of the '<em><b>Row Spacing</b></em>' attribute.
	 * The default value is <code>"25 mm"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Between rows, along the normal.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Row Spacing</em>' attribute.
	 * @see #setRowSpacing(double)
	 * @see org.pulsearray.model.ModelPackage#getCylinderLayout_RowSpacing()
	 * @generated
	 */
	double getRowSpacing();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.CylinderLayout#getRowSpacing <em>Row Spacing</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Row Spacing</em>' attribute.
	 * @see #getRowSpacing()
	 * @generated
	 */
	void setRowSpacing(double value);

	/**
	 * Returns the value of the '<em><b>Span</b></em>' attribute.
	 * The default value is <code>"360 deg"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * From the first column to the last, centred on u. With 360° they are spread evenly from u, as on a ring.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Span</em>' attribute.
	 * @see #setSpan(double)
	 * @see org.pulsearray.model.ModelPackage#getCylinderLayout_Span()
	 * @generated
	 */
	double getSpan();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.CylinderLayout#getSpan <em>Span</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Span</em>' attribute.
	 * @see #getSpan()
	 * @generated
	 */
	void setSpan(double value);

} // CylinderLayout
