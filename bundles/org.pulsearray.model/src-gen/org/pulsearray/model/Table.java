/**
 */
package org.pulsearray.model;

import org.pulsearray.model.tables.PackedNumbers;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Table</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Imported numbers, which any design of the project can refer to. A table never changes.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.Table#getId <em>Id</em>}</li>
 *   <li>{@link org.pulsearray.model.Table#getSource <em>Source</em>}</li>
 *   <li>{@link org.pulsearray.model.Table#getData <em>Data</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getTable()
 * @generated
 */
public interface Table extends Part {
	/**
	 * Returns the value of the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What references in the file call it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Id</em>' attribute.
	 * @see #setId(String)
	 * @see org.pulsearray.model.ModelPackage#getTable_Id()
	 * @generated
	 */
	String getId();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.Table#getId <em>Id</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Id</em>' attribute.
	 * @see #getId()
	 * @generated
	 */
	void setId(String value);

	/**
	 * Returns the value of the '<em><b>Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Where it came from.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Source</em>' attribute.
	 * @see #setSource(String)
	 * @see org.pulsearray.model.ModelPackage#getTable_Source()
	 * @generated
	 */
	String getSource();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.Table#getSource <em>Source</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Source</em>' attribute.
	 * @see #getSource()
	 * @generated
	 */
	void setSource(String value);

	/**
	 * Returns the value of the '<em><b>Data</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Data</em>' attribute.
	 * @see #setData(PackedNumbers)
	 * @see org.pulsearray.model.ModelPackage#getTable_Data()
	 * @generated
	 */
	PackedNumbers getData();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.Table#getData <em>Data</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Data</em>' attribute.
	 * @see #getData()
	 * @generated
	 */
	void setData(PackedNumbers value);

} // Table
